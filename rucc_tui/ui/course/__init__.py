"""The lessons, the glossary and the proof."""
