package scene

import "github.com/stepshade/stepshade/styles"

// Camera is a window in the world and the point that it is seen from.
type Camera struct {
	// Corner is the window's bottom-left corner. Right and Up are its bottom and left sides, at full length.
	Corner, Right, Up [3]float64
	// Eye is the centre of a perspective projection. In a parallel one the rays run along the
	// line from Eye to the window's middle, which may be oblique, and what lies behind Eye is seen too.
	Eye         [3]float64
	Perspective bool

	// Clip has the front and back planes that the camera asks for. They leave cut solids open.
	Clip []Plane
	// Sections cut the model, but not its annotations. Cut solids are capped.
	Sections []Plane
	// ClipSides is set if nothing may be drawn outside the window.
	ClipSides bool

	Hiding Hiding
	Lights []Light
}

// Plane keeps the side that its normal points to.
type Plane struct{ Point, Normal [3]float64 }

// Hiding says which faces hide the curves and points behind them.
type Hiding int

// The settings of hidden line removal.
const (
	FilledFacesHide Hiding = iota // the camera does not say
	StyledFacesHide               // removal is on: every face that shows a surface style, filled or not
	NoFacesHide                   // removal is off
)

// LightKind tells the light sources of ISO 10303-46 apart.
type LightKind int

// The kinds of light.
const (
	AmbientLight LightKind = iota
	DirectionalLight
	PositionalLight
	SpotLight
)

// MaxLights is the most lights that one camera has. Load drops the rest, with a warning.
const MaxLights = 16

// Light is a light source in world coordinates.
type Light struct {
	Kind      LightKind
	Color     styles.Color
	Position  [3]float64 // of a positional light or a spot
	Direction [3]float64 // the unit vector along which the light travels
	// Intensity falls as 1 / (ConstantAttenuation + DistanceAttenuation × millimetres).
	ConstantAttenuation, DistanceAttenuation float64
	// Concentration is a spot's exponent, and Spread its half angle in radians.
	Concentration, Spread float64
}

// View is a saved view: a camera on the ordinary picture.
type View struct {
	ID          int64
	Name        string // unique among the scene's views and areas
	Camera      Camera
	Annotations []Instance
}

// Area is a presentation area: a sheet of views, drawn exactly as styled.
// Its x runs right and its y up, from its bottom-left corner.
type Area struct {
	ID            int64
	Name          string // unique among the scene's views and areas
	Width, Height float64
	Background    *styles.Color // nil if the file gives none
	Panels        []Panel       // in the order of painting
}

// Panel is a patch of an area: a view's background, or the picture from one camera.
type Panel struct {
	// Outline is the convex polygon, anticlockwise, outside which the panel draws nothing.
	// It allows for the area's size, the views' sizes and the camera's side clipping.
	Outline [][2]float64
	// Background, if not nil, fills the outline.
	Background *styles.Color

	// Camera is nil for a background alone. Its window maps to the viewport, which has the
	// bottom-left corner Corner and the sides Right and Up.
	Camera            *Camera
	Corner, Right, Up [2]float64
	Instances         []Instance
}
