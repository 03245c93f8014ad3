"""What a user can do to a sentence. Each edit takes a `Take` and gives another.

Times and spans are those of the result, as the user sees and hears it.
"""
