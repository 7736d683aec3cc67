"""Doubly symmetric I sections and hollow sections: their names, and section values from the dimensions."""
