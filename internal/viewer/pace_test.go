package viewer

import (
	"image"
	"testing"
	"time"
)

func TestNothingIsDoneWhileIdle(t *testing.T) {
	u := start(t, rigFile(1))
	u.Move(image.Pt(500, 300))
	u.Scroll(1)
	u.keys("Ctrl+C")
	if u.capture(); u.Update().IsZero() {
		t.Error("the message has no timer to take it away")
	}
	u.wait(time.Minute)
	u.capture()
	u.Move(image.Pt(520, 310))
	if next := u.Update(); u.Dirty() || !next.IsZero() {
		t.Errorf("Dirty is %v, and the next update is at %v", u.Dirty(), next)
	}
}

func TestQualityDropsInASlowDragAndComesBack(t *testing.T) {
	// A named view ends the drag before the button does.
	for _, key := range []string{"E", "5"} {
		u := start(t, rigFile(1))
		u.now = func() time.Time { u.clock = u.clock.Add(2 * slowFrame); return u.clock }
		u.capture()
		u.Move(image.Pt(500, 300))
		u.Press(Middle, false)
		for i, want := range []level{noAntiAliasing, noDetail, halfSize, noDetail} { // half the size was no quicker
			u.Move(image.Pt(510+10*i, 300))
			if u.capture(); u.pace.shown != want {
				t.Errorf("frame %d has level %d, want %d", i, u.pace.shown, want)
			}
		}
		u.wait(time.Second)
		u.Key(key)
		u.Release(Middle)
		if u.capture(); u.pace.shown != fullQuality {
			t.Errorf("after %s and the release, the level is %d", key, u.pace.shown)
		}
	}
}
