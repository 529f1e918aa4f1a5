"""Reading users' files. The modules here serve the readers in the folders beside them."""
