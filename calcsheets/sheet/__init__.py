"""The formula decorator and the format-neutral record of a calculation."""
