"""The logic of Watch, the Explorer and the Lab."""
