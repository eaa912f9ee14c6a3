package check_test

import "testing"

const (
	areaRule   = "mechanical_design_shaded_presentation_area."
	shadedRule = "mechanical_design_shaded_presentation_representation."
	imageRule  = "camera_image_3d_with_scale."
)

// soundArea looks down on the cube from z = 50, with every kind of style.
const soundArea = `
	red=COLOUR_RGB('',1.,0.,0.)
	blue=DRAUGHTING_PRE_DEFINED_COLOUR('blue')
	vague=COLOUR()
	font=DRAUGHTING_PRE_DEFINED_CURVE_FONT('continuous')
	pen=CURVE_STYLE('',#font,POSITIVE_LENGTH_MEASURE(1.),#blue)
	wire=CURVE_STYLE('',#font,POSITIVE_LENGTH_MEASURE(1.),#red)
	badPen=CURVE_STYLE('',#font,POSITIVE_LENGTH_MEASURE(1.),#vague)
	properties=SURFACE_RENDERING_PROPERTIES(#red)
	litPen=CURVE_STYLE_RENDERING(.NORMAL_SHADING.,#properties)
	marker=POINT_STYLE('',MARKER_TYPE(.DOT.),POSITIVE_LENGTH_MEASURE(1.),#red)
	paint=FILL_AREA_STYLE_COLOUR('',#red)
	paints=FILL_AREA_STYLE('',(#paint))
	fill=SURFACE_STYLE_FILL_AREA(#paints)
	clear=SURFACE_STYLE_TRANSPARENT(0.5)
	rendering=SURFACE_STYLE_RENDERING_WITH_PROPERTIES(.NORMAL_SHADING.,#red,(#clear))
	lines=SURFACE_STYLE_PARAMETER_LINE(#wire,(U_DIRECTION_COUNT(2)))
	grid=SURFACE_STYLE_CONTROL_GRID(#wire)
	outline=SURFACE_STYLE_SILHOUETTE(#wire)
	patches=SURFACE_STYLE_SEGMENTATION_CURVE(#wire)
	boundary=SURFACE_STYLE_BOUNDARY(#litPen)
	side=SURFACE_SIDE_STYLE('',(#fill,#rendering,#lines,#grid,#outline,#patches,#boundary))
	usage=SURFACE_STYLE_USAGE(.BOTH.,#side)
	assignment=PRESENTATION_STYLE_ASSIGNMENT((#usage,#pen,#marker))
	styled=STYLED_ITEM('',(#assignment),#solid)
	map=REPRESENTATION_MAP(#origin,#shape)
	mapped=MAPPED_ITEM('',#map,#origin)
	zero=CARTESIAN_POINT('',(0.,0.))
	flat=AXIS2_PLACEMENT_2D('',#zero,$)
	eye=CARTESIAN_POINT('',(10.,10.,50.))
	window=PLANAR_BOX('',20.,20.,#origin)
	volume=VIEW_VOLUME(.PARALLEL.,#eye,0.,40.,.T.,0.,.F.,.T.,#window)
	camera=CAMERA_MODEL_D3_WITH_HLHSR('',#origin,#volume,.T.)
	shaded=MDSPR('',(#mapped,#styled,#camera,#origin),#context)
	filming=CAMERA_USAGE(#camera,#shaded)
	viewport=PLANAR_BOX('',100.,100.,#flat)
	image=CI3WS('',#filming,#viewport)
	view=PRESENTATION_VIEW('',(#flat,#image),#context)
	viewMap=REPRESENTATION_MAP(#flat,#view)
	placed=MAPPED_ITEM('',#viewMap,#flat)
	area=MDSPA('',(#flat,#placed),#context)
	paper=PLANAR_BOX('',100.,100.,#flat)
	size=PRESENTATION_SIZE(#area,#paper)`

const inSet = `set=PRESENTATION_SET()
	member=AREA_IN_SET(#area,#set)
	size=PRESENTATION_SIZE(#member,#paper)
`

const nested = `inner=MDSPR('',(#mapped),#context)
	innerMap=REPRESENTATION_MAP(#origin,#inner)
	innerItem=MAPPED_ITEM('',#innerMap,#origin)
`

const farAway = `far=CARTESIAN_POINT('',(500.,0.))
	away=AXIS2_PLACEMENT_2D('',#far,$)
`

var presentationBreaches = []breach{
	{areaRule + "WR1", "area", "area=MDSPA('',(#flat,#placed,#zero),#context)"},
	{areaRule + "WR1", "area", "area=MDSPA('',(#flat,#placed,#mapped),#context)"},
	{areaRule + "WR1", "area", "area=MDSPA('',(#flat,#image),#context)"},
	{areaRule + "WR2", "view", "view=PRESENTATION_VIEW('',(#flat,#image,#zero),#context)"},
	{areaRule + "WR2", "view", "image=CAMERA_IMAGE('',#filming,#viewport)"},
	{areaRule + "WR2", "image", "shaded=MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION('',(#mapped,#styled),#context)"},
	{areaRule + "WR3", "size", "paper=PLANAR_BOX('',100.,0.,#flat)"},
	{"", "", inSet},
	{areaRule + "WR3", "size", inSet + "paper=PLANAR_BOX('',-1.,100.,#flat)"},
	{areaRule + "WR4", "size", "paper=PLANAR_BOX('',100.,100.,#origin)"},
	{areaRule + "WR4", "area", "size="},
	{areaRule + "WR4", "area", "again=PRESENTATION_SIZE(#area,#paper)"},
	{areaRule + "WR5", "image", "camera=CAMERA_MODEL('')"},

	{shadedRule + "WR1", "shaded", "shaded=MDSPR('',(#mapped,#styled,#camera,#eye),#context)"},
	{"", "", nested + "shaded=MDSPR('',(#innerItem,#styled,#camera),#context)"},
	{shadedRule + "WR2", "innerItem", nested + "inner=REPRESENTATION('',(#origin),#context)\nshaded=MDSPR('',(#mapped,#innerItem,#styled),#context)"},
	{"", "", "styled=STYLED_ITEM('',(#assignment),#mapped)"},
	{shadedRule + "WR3", "styled", nested + "styled=STYLED_ITEM('',(#assignment),#innerItem)"},
	{shadedRule + "WR4", "assignment", "assignment=PRESENTATION_STYLE_ASSIGNMENT((NULL_STYLE(.NULL.)))"},
	{shadedRule + "WR4", "assignment", "assignment=PRESENTATION_STYLE_ASSIGNMENT((#usage,#paints))"},
	{"", "", "assignment=PRESENTATION_STYLE_BY_CONTEXT((#usage),#view)"},
	{shadedRule + "WR5", "assignment", "assignment=PRESENTATION_STYLE_BY_CONTEXT((#usage),#part)"},
	{shadedRule + "WR6", "marker", "marker=POINT_STYLE('',MARKER_TYPE(.DOT.),POSITIVE_LENGTH_MEASURE(1.),#vague)"},
	{shadedRule + "WR6", "marker", "marker=POINT_STYLE('',MARKER_TYPE(.DOT.),DESCRIPTIVE_MEASURE('big'),#red)"},
	{shadedRule + "WR6", "marker", "star=PRE_DEFINED_MARKER('asterisk')\nmarker=POINT_STYLE('',#star,POSITIVE_LENGTH_MEASURE(1.),#red)"},
	{shadedRule + "WR7", "pen", "pen=CURVE_STYLE('',#font,POSITIVE_LENGTH_MEASURE(1.),#vague)"},
	{shadedRule + "WR7", "pen", "pen=CURVE_STYLE('',#font,POSITIVE_LENGTH_MEASURE(0.),#red)"},
	{shadedRule + "WR7", "pen", "pen=CURVE_STYLE('',$,$,#red)"},
	{shadedRule + "WR8", "usage", "side=PRE_DEFINED_SURFACE_SIDE_STYLE('matt')"},
	{shadedRule + "WR9", "side", "side=SURFACE_SIDE_STYLE('',(#fill,#clear))"},
	{shadedRule + "WR10", "paint", "paint=FILL_AREA_STYLE_COLOUR('',#vague)"},
	{shadedRule + "WR10", "paints", "paint=FILL_AREA_STYLE_TILES('',$,(),1.)"},
	{shadedRule + "WR11", "lines", "lines=SURFACE_STYLE_PARAMETER_LINE(#badPen,(U_DIRECTION_COUNT(2)))"},
	{shadedRule + "WR12", "grid", "grid=SURFACE_STYLE_CONTROL_GRID(#badPen)"},
	{shadedRule + "WR13", "outline", "outline=SURFACE_STYLE_SILHOUETTE(#marker)"},
	{shadedRule + "WR14", "patches", "patches=SURFACE_STYLE_SEGMENTATION_CURVE(#badPen)"},
	{shadedRule + "WR15", "boundary", "properties=SURFACE_RENDERING_PROPERTIES(#vague)"},
	{shadedRule + "WR16", "rendering", "rendering=SURFACE_STYLE_RENDERING(.NORMAL_SHADING.,#vague)"},
	{shadedRule + "IP1", "other", "other=STYLED_ITEM('',(#assignment),#stray)\nshaded=MDSPR('',(#mapped,#styled,#other),#context)"},
	{"", "", "other=STYLED_ITEM('',(#assignment),#face)\nshaded=MDSPR('',(#mapped,#styled,#other),#context)"},

	{imageRule + "WR2", "image", "viewport=PLANAR_BOX('',100.,75.,#flat)"},
	{"", "", "viewport=PLANAR_BOX('',100.,99.99,#flat)"},
	{imageRule + "WR3", "image", "volume=VIEW_VOLUME(.PARALLEL.,#eye,0.,40.,.F.,0.,.F.,.T.,#window)"},
	{imageRule + "WR3", "image", "volume=VIEW_VOLUME(.PARALLEL.,#eye,0.,40.,.T.,0.,.F.,.F.,#window)"},
	{imageRule + "WR4", "image", "viewport=PLANAR_BOX('',0.,100.,#flat)"},
	{imageRule + "WR5", "image", "window=PLANAR_BOX('',20.,-20.,#origin)"},
	{imageRule + "WR6", "image", "viewport=PLANAR_BOX('',100.,100.,#origin)"},
	{"colour_rgb.WR1", "red", "red=COLOUR_RGB('',255.,128.,0.)"},
	{"colour_rgb.WR2", "red", "red=COLOUR_RGB('',1.,-0.1,0.)"},
	{"colour_rgb.WR3", "back", "back=(BACKGROUND_COLOUR(#area)COLOUR()COLOUR_RGB(0.,0.,2.)COLOUR_SPECIFICATION(''))"},
	{"", "", "red=COLOUR_RGB('',1.0000001,0.,0.)"},
	{"surface_style_transparent.WR1", "clear", "clear=SURFACE_STYLE_TRANSPARENT(50.)"},

	// The rules are for shaded presentations alone.
	{"colour-out-of-range", "other", "other=COLOUR_RGB('',255.,128.,0.)"},
	{"transparency-out-of-range", "other", "other=SURFACE_STYLE_TRANSPARENT(-1.)"},
	{"", "", "null=PRESENTATION_STYLE_ASSIGNMENT((NULL_STYLE(.NULL.),#badPen))\nother=STYLED_ITEM('',(#null),#stray)"},

	// A missing instance breaks no rule besides.
	{"missing-instance", "paint", "paint=FILL_AREA_STYLE_COLOUR('',#nowhere)\nside=SURFACE_SIDE_STYLE('',(#fill,#boundary))"},
	{"missing-instance", "view", "view=PRESENTATION_VIEW('',(#flat,#image,#nowhere),#context)"},

	{"view-empty", "image", farAway + "window=PLANAR_BOX('',20.,20.,#away)\neye=CARTESIAN_POINT('',(510.,10.,50.))"},
	{"view-empty", "image", "volume=VIEW_VOLUME(.PARALLEL.,#eye,0.,-1.,.T.,0.,.F.,.T.,#window)"},
	{"", "", "volume=VIEW_VOLUME(.CENTRAL.,#eye,0.,40.,.T.,0.,.F.,.T.,#window)"},
	{"view-empty", "image", "volume=VIEW_VOLUME(.CENTRAL.,#eye,60.,55.,.T.,0.,.F.,.T.,#window)"},
	{"view-empty", "second", farAway + "off=PLANAR_BOX('',9.,9.,#away)\nsecond=CI3WS('',#filming,#off)\nview=PRESENTATION_VIEW('',(#image,#second),#context)"},
	{"view-empty", "second", "bare=MDSPR('',(#mapped),#context)\nbareUse=CAMERA_USAGE(#camera,#bare)\nsecond=CI3WS('',#bareUse,#viewport)\nview=PRESENTATION_VIEW('',(#image,#second),#context)"},
}

func TestPresentationRules(t *testing.T) { testBreaches(t, soundArea, presentationBreaches) }

func TestSavedViews(t *testing.T) {
	testBreaches(t, `
		eye=CARTESIAN_POINT('',(10.,10.,50.))
		window=PLANAR_BOX('',20.,20.,#origin)
		volume=VIEW_VOLUME(.PARALLEL.,#eye,1.,0.,.F.,0.,.F.,.F.,#window)
		camera=CAMERA_MODEL_D3('top',#origin,#volume)
		map=REPRESENTATION_MAP(#origin,#shape)
		mapped=MAPPED_ITEM('',#map,#origin)
		model=DRAUGHTING_MODEL('',(#camera,#mapped),#context)`, []breach{
		{"view-empty", "camera", farAway + "window=PLANAR_BOX('',20.,20.,#away)\neye=CARTESIAN_POINT('',(510.,10.,50.))"},
	})
}
