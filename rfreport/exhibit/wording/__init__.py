"""The sentences that depend on a study's results. Every style prints these same ones.

Each function returns whole sentences, or an empty string where there is nothing to say. Sentences
that explain the method are in the templates.
"""
