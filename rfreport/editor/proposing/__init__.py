"""Changes that the editor works out and offers: a fitted fence, and the shapes of a drawing."""
