"""Which of the catalog's sentences a study's results call for. Every style prints these same ones.

Each function returns whole sentences, or an empty string where there is nothing to say. A sentence
that depends only on what a page holds is chosen by its template.
"""
