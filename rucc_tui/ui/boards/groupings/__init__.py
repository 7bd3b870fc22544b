"""What the boards for pair questions and set oracles share."""
