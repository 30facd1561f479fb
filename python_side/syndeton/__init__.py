"""Syndeton finds conjuncts, restores elided words and writes the simple sentences."""
