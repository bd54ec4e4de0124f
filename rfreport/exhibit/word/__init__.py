"""The exhibit's HTML as a Word document. Importing `document` loads python-docx."""
