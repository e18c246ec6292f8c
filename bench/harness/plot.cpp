#include "bench/harness/plot.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <iomanip>
#include <sstream>
#include <vector>

#include "bench/harness/figures.hpp"
#include "generate/families.hpp"

namespace cplanar::bench {
namespace {

constexpr int columns = 4;
constexpr double panel_width = 185;
constexpr double panel_height = 150;
constexpr double column_gap = 32;
constexpr double row_gap = 52;
constexpr double left_margin = 60;
constexpr double top_margin = 62;

struct Series {
  const char* step;
  const char* label;
  const char* colour;
  const char* dashes;
};

constexpr std::array<Series, 3> all_series{{{"peer", "peer, test alone", "#d55e00", "none"},
                                            {"solve", "cplanar, whole process", "#0072b2", "none"},
                                            {"read", "reading alone", "#777777", "4 3"}}};

// Whole powers of ten that hold every value.
struct Axis {
  int low = 100;
  int high = -100;

  void include(double value) {
    low = std::min<int>(low, std::floor(std::log10(value)));
    high = std::max<int>({high, low + 1, static_cast<int>(std::ceil(std::log10(value)))});
  }
  double share(double exponent) const { return (exponent - low) / (high - low); }
};

// Sizes and times.
std::vector<Point> points_of(const Results& results, const std::string& family,
                             const Series& series) {
  std::vector<Point> points;
  for (const auto& [key, m] : results.rows) {
    if (key.section != "given" || key.subject != family || key.step != series.step) continue;
    if (m.ok() && m.seconds > 0) points.push_back({static_cast<double>(key.size), m.seconds});
  }
  return points;
}

std::string size_label(int exponent) {
  constexpr std::array suffixes{"", "k", "M"};
  return rounded(std::pow(10, exponent % 3)) + suffixes.at(exponent / 3);
}

class Plot {
 public:
  explicit Plot(const Results& results) : results_(results) {
    out_ << std::fixed << std::setprecision(1);
    for (const Family& family : families()) {
      for (const Series& series : all_series) {
        for (const Point point : points_of(results, family.name, series)) {
          sizes_.include(point.x);
          times_.include(point.y);
          if (shown_.empty() || shown_.back() != family.name) shown_.push_back(family.name);
        }
      }
    }
  }

  std::string svg() {
    if (shown_.empty()) return "";
    const double width = left_margin + columns * (panel_width + column_gap);
    const double height = corner_of(count_of(shown_) - 1).y + panel_height + 46;
    out_ << "<svg xmlns='http://www.w3.org/2000/svg' width='" << width << "' height='" << height
         << "' viewBox='0 0 " << width << ' ' << height
         << "' font-family='sans-serif' font-size='11' fill='#333'>\n"
         << "<rect width='100%' height='100%' fill='white'/>\n";
    draw_legend();
    for (Index panel = 0; panel < count_of(shown_); ++panel) draw_panel(panel);
    text({width / 2, height - 10}, "middle", "vertices");
    out_ << "</svg>\n";
    return out_.str();
  }

 private:
  static Point corner_of(Index panel) {
    const Index row = panel / columns;
    return {left_margin + panel % columns * (panel_width + column_gap),
            top_margin + row * (panel_height + row_gap)};
  }

  Point place(Index panel, double size_exponent, double time_exponent) const {
    const Point corner = corner_of(panel);
    return {corner.x + panel_width * sizes_.share(size_exponent),
            corner.y + panel_height * (1 - times_.share(time_exponent))};
  }

  void text(Point at, const char* anchor, const std::string& words, const char* weight = "normal") {
    out_ << "<text x='" << at.x << "' y='" << at.y << "' text-anchor='" << anchor
         << "' font-weight='" << weight << "'>" << words << "</text>\n";
  }

  void line(const std::vector<Point>& points, const char* colour, double width,
            const char* dashes = "none") {
    out_ << "<polyline fill='none' stroke='" << colour << "' stroke-width='" << width
         << "' stroke-dasharray='" << dashes << "' points='";
    for (const Point point : points) out_ << point.x << ',' << point.y << ' ';
    out_ << "'/>\n";
  }

  void curve(const std::vector<Point>& points, const Series& series) {
    line(points, series.colour, 1.8, series.dashes);
    for (const Point point : points) {
      out_ << "<circle r='2.6' cx='" << point.x << "' cy='" << point.y << "' fill='"
           << series.colour << "'/>\n";
    }
  }

  void draw_legend() {
    Point at{left_margin, 20};
    for (const Series& series : all_series) {
      curve({at, {at.x + 28, at.y}}, series);
      text({at.x + 38, at.y + 4}, "start", series.label);
      at.x += panel_width + column_gap;
    }
  }

  void draw_grid(Index panel) {
    for (int size = sizes_.low; size <= sizes_.high; ++size) {
      const Point foot = place(panel, size, times_.low);
      line({foot, place(panel, size, times_.high)}, "#dddddd", 1);
      text({foot.x, foot.y + 15}, "middle", size_label(size));
    }
    for (int time = times_.low; time <= times_.high; ++time) {
      const Point start = place(panel, sizes_.low, time);
      line({start, place(panel, sizes_.high, time)}, "#dddddd", 1);
      if (panel % columns != 0) continue;
      text({start.x - 8, start.y + 4}, "end", seconds_text(std::pow(10, time)));
    }
  }

  void draw_panel(Index panel) {
    const Point corner = corner_of(panel);
    text({corner.x, corner.y - 9}, "start", shown_[panel], "bold");
    draw_grid(panel);
    for (const Series& series : all_series) {
      std::vector<Point> points = points_of(results_, shown_[panel], series);
      for (Point& point : points) point = place(panel, std::log10(point.x), std::log10(point.y));
      if (!points.empty()) curve(points, series);
    }
  }

  const Results& results_;
  std::vector<std::string> shown_;
  Axis sizes_;
  Axis times_;
  std::ostringstream out_;
};

}  // namespace

std::string format_plot(const Results& results) { return Plot(results).svg(); }

}  // namespace cplanar::bench
