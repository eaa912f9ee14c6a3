package p21

// Size returns the length of the text in bytes, after unpacking.
func (f *File) Size() int { return len(f.text) }
