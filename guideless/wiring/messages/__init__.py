"""From the IDL's types to the library's and back, a file to a subject."""
