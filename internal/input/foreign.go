package input

import (
	"encoding/binary"
	"strings"
)

// signatures are the first bytes of files that get taken for STEP.
var signatures = [...]struct{ start, what string }{
	{"version https://git-lfs", "a Git LFS pointer; run 'git lfs pull' to fetch the file itself"},
	{"/annex/objects/", "a git-annex pointer; run 'git annex get' to fetch the file itself"},
	{"%PDF-", "a PDF document"},
	{"\x89PNG", "a PNG image"},
	{"\xff\xd8\xff", "a JPEG image"},
	{"GIF8", "a GIF image"},
	{"II*\x00", "a TIFF image"},
	{"MM\x00*", "a TIFF image"},
	{"glTF", "a glTF model"},
	{"ply\n", "a PLY mesh"},
	{"ply\r", "a PLY mesh"},
	{"#VRML", "a VRML model"},
	{"Kaydara FBX", "an FBX model"},
	{"BLENDER", "a Blender file"},
	{"AC10", "an AutoCAD DWG drawing"},
	{"AutoCAD Binary DXF", "a DXF drawing"},
	{"3D Geometry File Format", "a Rhino 3DM model"},
	{"**ABCDEFGHIJKLMNOPQRSTUVWXYZ", "a Parasolid model"},
	{"ACIS BinaryFile", "an ACIS model"},
	{"V5_CFV2", "a CATIA V5 document"},
	{"#UGC:", "a Creo document"},
	{"SPLMSSTR", "an NX document"},
	{"DBRep_DrawableShape", "an Open CASCADE BREP model"},
	{"CASCADE Topology", "an Open CASCADE BREP model"},
	{"\xd0\xcf\x11\xe0", "an OLE document, as SolidWorks, Inventor, Solid Edge and Office write"},
	{"7z\xbc\xaf", "a 7z archive; unpack it first"},
	{"Rar!", "a RAR archive; unpack it first"},
	{"\xfd7zXZ", "an xz archive; unpack it first"},
	{"BZh", "a bzip2 archive; unpack it first"},
	{"\x28\xb5\x2f\xfd", "a Zstandard archive; unpack it first"},
}

// describe says what a file is that is not STEP.
func describe(text string) string {
	if strings.TrimSpace(text) == "" {
		return "it is empty"
	}
	if what := identify(text); what != "" {
		return "it is " + what
	}
	return "it does not start with ISO-10303-21"
}

func identify(text string) string {
	const enough = 4096
	head := text[:min(len(text), enough)]
	trimmed := strings.TrimLeft(head, " \t\r\n")
	for _, signature := range signatures {
		if strings.HasPrefix(trimmed, signature.start) {
			return signature.what
		}
	}
	from := func(offset int) string { return head[min(offset, len(head)):] }
	lower, words := strings.ToLower(trimmed), strings.Fields(head)
	switch {
	case isBinarySTL(text):
		return "a binary STL mesh"
	case strings.HasPrefix(lower, "solid"):
		return "an STL mesh"
	case strings.HasPrefix(lower, "<"):
		return identifyMarkup(lower)
	case strings.HasPrefix(from(72), "S") && strings.TrimLeft(from(73)[:min(len(from(73)), 7)], " 0") == "1":
		return "an IGES model" // columns 73 to 80 number the lines of its start section
	case len(words) > 1 && (words[0] == "0" || words[0] == "999") && strings.Contains(head, "SECTION"):
		return "a DXF drawing"
	case strings.HasPrefix(head, "Version ") && strings.Contains(head, " JT"):
		return "a JT model"
	case strings.HasPrefix(head, "RIFF") && strings.HasPrefix(from(8), "WEBP"):
		return "a WebP image"
	case strings.HasPrefix(head, "BM") && strings.HasPrefix(from(6), "\x00\x00\x00\x00"):
		return "a BMP image"
	case strings.HasPrefix(from(257), "ustar"):
		return "a tar archive; unpack it first"
	case strings.Trim(head, "\x00") == "":
		return "filled with zero bytes, as after a failed copy"
	case strings.Contains(head, "\x00"):
		return "binary data of an unknown kind"
	case strings.HasPrefix(lower, "{"):
		return "JSON, such as a glTF model or a server's reply"
	case strings.Contains(head, " ACIS "):
		return "an ACIS model"
	case strings.Contains(head, "\nv ") || strings.Contains(head, "mtllib "):
		return "a Wavefront OBJ mesh"
	}
	return ""
}

// isBinarySTL goes by the size, since the header is free text.
func isBinarySTL(text string) bool {
	const countAt, header, triangle = 80, 84, 50
	if len(text) <= header {
		return false
	}
	return int64(len(text)) == header+triangle*int64(binary.LittleEndian.Uint32([]byte(text[countAt:header])))
}

func identifyMarkup(lower string) string {
	has := func(part string) bool { return strings.Contains(lower, part) }
	switch {
	case has("<!doctype html"), has("<html"), has("<head>"), has("<body"):
		return "an HTML page; download the raw file instead"
	case has("<svg"):
		return "an SVG image"
	case has("10303"):
		return "STEP in XML; only the text form, ISO 10303-21, is read"
	}
	return "an XML document"
}
