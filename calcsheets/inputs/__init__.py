"""Files and unit strings to validated keys, in N and mm."""
