package property

// ConditionKind names a kind of surface condition.
type ConditionKind string

// The kinds of surface condition, each with the names of its usual values. More may be added.
const (
	// SurfaceTexture has "measuring method", "measuring direction", and parameters such as "Ra".
	SurfaceTexture ConditionKind = "surface texture"
	// Hardness has "measuring method", "hardness", "depth" and "measuring position".
	Hardness ConditionKind = "hardness"
	// VisualAppearance has "colour id", "colour name", "lustre", "pattern", "transparency",
	// "orientation", "opacity" and "refraction index".
	VisualAppearance ConditionKind = "visual appearance"
	// TactileAppearance has "id", "description" and "depth".
	TactileAppearance ConditionKind = "tactile appearance"
	// ContactRatio has "ratio value" and "gauge".
	ContactRatio ConditionKind = "contact ratio"
	// TreatmentResult has "result" and "purpose".
	TreatmentResult ConditionKind = "treatment result"
	// Coating has "material" and "thickness".
	Coating ConditionKind = "coating"
)

// Condition is the state of the surface of a part, or of some of its faces.
type Condition struct {
	ID          int64         `json:"id"` // of the representation, or of a coating's shape_aspect
	Kind        ConditionKind `json:"kind"`
	Region      *Region       `json:"region,omitempty"`
	Values      Values        `json:"values"`
	Environment *Environment  `json:"environment,omitempty"`
	// TextureMap is the name of a visual appearance's picture file, as written. It may lead anywhere.
	TextureMap string `json:"texture_map,omitempty"`
}
