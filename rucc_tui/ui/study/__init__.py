"""Watch, the Explorer and the Lab."""
