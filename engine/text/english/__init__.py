"""English words: the CMU dictionary, words made from its words, and their forms in a sentence."""
