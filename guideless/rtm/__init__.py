"""Everything that knows CORBA: the component declaration and its two hosts."""
