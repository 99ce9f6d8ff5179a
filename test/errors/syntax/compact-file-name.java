void main() {} // error: compact-file-name
