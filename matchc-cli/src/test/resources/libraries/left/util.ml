let name = "left"
