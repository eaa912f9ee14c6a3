package scene_test

import (
	"bytes"
	"os"
	"testing"
	"time"

	"github.com/stepshade/stepshade/assets"
	"github.com/stepshade/stepshade/internal/progress"
	"github.com/stepshade/stepshade/scene"
)

// BenchmarkLoad gives the time of each stage of a load, for the sample or the file in STEPSHADE_BENCH_FILE.
func BenchmarkLoad(b *testing.B) {
	data := assets.Sample()
	if path := os.Getenv("STEPSHADE_BENCH_FILE"); path != "" {
		var err error
		if data, err = os.ReadFile(path); err != nil {
			b.Fatal(err)
		}
	}
	var clock progress.Clock
	ctx := progress.With(b.Context(), clock.Begin)
	b.SetBytes(int64(len(data)))
	b.ReportAllocs()
	for b.Loop() {
		if _, err := scene.Read(ctx, bytes.NewReader(data), "benchmark"); err != nil {
			b.Fatal(err)
		}
	}
	for stage, spent := range clock.Stop() {
		b.ReportMetric(float64(spent)/float64(time.Millisecond)/float64(b.N), stage.String()+"-ms")
	}
}
