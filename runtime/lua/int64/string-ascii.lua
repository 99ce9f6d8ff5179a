local sizeIfAscii = utf8.len
