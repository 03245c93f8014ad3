"""What a user can do to a sentence. An edit maps an `EditedSentence` to another.

Times and spans are those of the result, as the user sees and hears it.
"""
