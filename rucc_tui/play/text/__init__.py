"""Reading and writing plain text: sentences, numerals, and the complaints about a file."""
