"""The timeline: lanes that share one time axis, one selection and one tool."""
