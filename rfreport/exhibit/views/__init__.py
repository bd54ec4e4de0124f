"""What a template receives: a Study with every figure printed."""
