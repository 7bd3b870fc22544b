"""What is kept in files: packs, progress and answer files."""
