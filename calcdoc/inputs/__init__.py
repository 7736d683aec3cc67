"""From a folder's files to elements and cases."""
