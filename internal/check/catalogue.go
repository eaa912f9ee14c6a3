package check

import "github.com/stepshade/stepshade/scene"

// CodeUnreadable is the code for a file that could not be loaded at all.
const CodeUnreadable code = "file-unreadable"

// Kind describes a finding code.
type Kind struct {
	Code     string
	Severity scene.Severity
	Meaning  string
}

const (
	fails = scene.SeverityError
	warns = scene.SeverityWarning
)

// Catalogue returns every finding code of the product. A test holds it to the source and to docs/qa.md.
func Catalogue() []Kind { return append(generalKinds(), ruleKinds()...) }

func generalKinds() []Kind {
	return []Kind{
		{"file-unreadable", fails, "The file cannot be opened, is not STEP, or is past a limit"},
		{"archive-damaged", fails, "A gzip or zip file breaks off or fails its checksum"},
		{"syntax", fails, "A statement cannot be parsed"},
		{"truncated", fails, "The file ends early"},
		{"duplicate-instance", fails, "Two instances have one number"},
		{"missing-instance", fails, "A reference leads to no instance"},
		{"face-failed", fails, "A face cannot be meshed"},
		{"item-failed", fails, "A solid, a curve or another item cannot be drawn in full"},
		{"assembly-cycle", fails, "An assembly or a file contains itself"},
		{"assembly-link-invalid", fails, "A link in the product structure leads to the wrong kind of instance"},
		{"placement-invalid", fails, "A placement is unusable or out of range"},
		{"property-cycle", fails, "Relationships between properties form a cycle"},

		{"section-unsupported", warns, "The file has a REFERENCE section, which is not read"},
		{"encoding-guessed", warns, "Names are not UTF-8, so their encoding was guessed"},
		{"nothing-to-draw", warns, "The file has no faces, curves or points"},
		{"unit-missing", warns, "A shape has no unit of length; millimetres are assumed"},
		{"placement-missing", warns, "A component has no placement in its assembly"},
		{"shape-without-product", warns, "A shape belongs to no product"},
		{"solid-unused", warns, "No shape representation lists a solid"},
		{"part-external", warns, "A part is in another file, which cannot be loaded"},
		{"part-path-ignored", warns, "A part's file was found by its name, not at its path"},
		{"face-repaired", warns, "A face's bounds are wrong, and it is drawn by a guess"},
		{"item-unbounded", warns, "An endless line or surface is not drawn"},
		{"solid-open", warns, "A solid has edges with a face on one side only"},
		{"validation-volume", warns, "The exporter's volume is more than 1% from the geometry's"},
		{"validation-area", warns, "The exporter's area is more than 1% from the geometry's"},
		{"validation-centroid", warns, "The exporter's centroid is more than 1% of the diagonal from the geometry's"},
		{"faces-unstyled", warns, "Some faces of a part have a style and others have none"},
		{"style-conflict", warns, "Two styles of equal rank say different things about one item"},
		{"style-dangling", warns, "A style is on nothing, or on geometry that is in no shape"},
		{"style-invalid", warns, "A colour, a font or another piece of a style is unusable"},
		{"colour-out-of-range", warns, "A colour is outside 0 to 1"},
		{"transparency-out-of-range", warns, "A transparency is outside 0 to 1"},
		{"styles-too-many", warns, "Too many instances have styles of their own to work them all out"},
		{"texture-unusable", warns, "A texture map cannot be loaded"},
		{"texture-path-ignored", warns, "A texture map was found by its name, not at its path"},
		{"area-unusable", warns, "A presentation area cannot be drawn"},
		{"area-empty", warns, "No view of a presentation area shows anything that has a style"},
		{"view-unusable", warns, "A view or a camera cannot be used"},
		{"view-empty", warns, "A view sees nothing"},
		{"views-too-many", warns, "Saved views past the limit are left out"},
		{"section-unusable", warns, "A camera's section plane cannot be used"},
		{"light-invalid", warns, "A light is unusable"},
		{"lights-too-many", warns, "A camera's lights past the limit are left out"},
		{"annotations-not-drawn", warns, "Some annotations are of a kind that is not drawn"},
		{"annotations-too-many", warns, "Annotations past the limit are left out"},
		{"property-invalid", warns, "A property's value is unusable"},
		{"tolerance-invalid", warns, "A tolerance table or a cell is unusable"},
	}
}
