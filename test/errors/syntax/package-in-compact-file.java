package game; // error: package-in-compact-file

void main() {}
