# The libraries that read and write workbooks.
