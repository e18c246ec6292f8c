// Styles are attributes rather than CSS, which not every converter reads and any style sheet can
// override.
#include "draw/regions/picture/svg.hpp"

#include "draw/regions/picture/ends.hpp"
#include "draw/regions/picture/labels.hpp"
#include "draw/svg/element.hpp"
#include "draw/svg/palette.hpp"
#include "model/cluster_tree.hpp"

namespace cplanar::drawing {
namespace {

constexpr double page_margin = 14;
constexpr double line_height = 17;
constexpr std::string_view black = "#20242b";
constexpr std::string_view alarm = "#d6182a";

struct Style {
  std::string_view name;  // as a class
  std::string_view line;
  std::string_view ink;
  double width;
};

// By role.
constexpr std::array<Style, 5> styles{{{"", "#565e6a", black, 1.3},
                                       {" saturating", "#565e6a", black, 1.3},
                                       {" context", "#b9bec7", "#8b929d", 1},
                                       {" obstruction", black, black, 2},
                                       {" obstruction conflict", alarm, alarm, 2.4}}};

const Style& style_of(Role role) { return styles.at(static_cast<std::size_t>(role)); }

// Also turns the y axis down.
void scale_to_pixels(Scene& scene) {
  const double scale = pixels_per_unit(scene);
  const auto convert = [&](Point& p) { p = {scale * p.x, -scale * p.y}; };
  Figure& figure = scene.figure;
  std::ranges::for_each(figure.vertices, convert);
  std::ranges::for_each(scene.crossings, convert);
  for (auto* curves : {&figure.edges, &figure.outlines}) {
    for (Curve& curve : *curves) {
      for (Knot& knot : curve.knots) convert(knot.at);
    }
  }
  for (double& room : figure.room) room *= scale;
  figure.finest *= scale;
}

class Writer {
 public:
  Writer(const Scene& scene, Budget& budget)
      : scene_(scene),
        instance_(scene.instance),
        figure_(scene.figure),
        tree_(instance_.parent),
        lettering_(place_labels(scene, budget)),
        colours_(cluster_colours(instance_)),
        // Rounding must stay far below the narrowest gap.
        decimals_(
            static_cast<int>(std::clamp(std::ceil(2 - std::log10(figure_.finest)), 2.0, 14.0))) {
    constexpr double least_caption_width = 460;
    Box content = figure_.bounds().grown(scene.scattered.empty() ? 11 : halo_radius + 4);
    for (const auto* labels : {&lettering_.vertices, &lettering_.clusters, &lettering_.edges}) {
      for (const Label& label : *labels) content.add(label.box);
    }
    const double width =
        std::max(content.size().x, scene.caption.empty() ? 0 : least_caption_width);
    origin_ = {content.centre().x - width / 2 - page_margin, content.low.y - page_margin};
    page_ = {std::ceil(width + 2 * page_margin), std::ceil(content.size().y + 2 * page_margin)};
    caption_top_ = page_.y;
    caption_ = wrapped(scene.caption, std::min(width, 2 * least_caption_width) / font_size);
    if (!caption_.empty()) page_.y += line_height * (count_of(caption_) + 1) + page_margin;
  }

  std::string write() const {
    const std::string body =
        Element("title").with_text(scene_.title) +
        Element("rect").set("width", "100%").set("height", "100%").set("fill", "#fff").empty() +
        layer("regions").set("stroke-width", 1.3).around(regions()) +
        layer("halos").set("fill", "none").around(halos()) +
        layer("edges").set("fill", "none").around(edges()) + layer("arrows").around(arrows()) +
        layer("crossings").set("fill", "none").set("stroke", alarm).around(crossings()) +
        layer("vertices").around(vertices()) +
        layer("labels")
            .set("text-anchor", "middle")
            .around(vertex_labels() + cluster_labels() + edge_labels()) +
        layer("caption").set("fill", black).around(caption());
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" +
           Element("svg")
               .set("xmlns", "http://www.w3.org/2000/svg")
               .set("width", page_.x)
               .set("height", page_.y)
               .set("viewBox", "0 0 " + decimal(page_.x) + " " + decimal(page_.y))
               .set("font-family", "Helvetica, Arial, sans-serif")
               .set("font-size", font_size)
               .set("stroke-linecap", "round")
               .set("stroke-linejoin", "round")
               .around(body);
  }

 private:
  static Element layer(std::string_view name) { return Element("g").set("class", name); }
  std::string x(Point p) const { return decimal(p.x - origin_.x, decimals_); }
  std::string y(Point p) const { return decimal(p.y - origin_.y, decimals_); }
  std::string pair(Point p) const { return x(p) + " " + y(p); }

  Element circle(std::string_view kind, Point centre, double radius) const {
    return Element("circle")
        .set("class", kind)
        .set("cx", x(centre))
        .set("cy", y(centre))
        .set("r", radius);
  }

  std::string path(const Curve& curve) const {
    std::string data;
    for (const auto& [to, control] : curve.strokes()) {
      data += data.empty() ? "M" : control ? " Q" : " L";
      if (control) data.append(pair(*control)).append(" ");
      data += pair(to);
    }
    return curve.closed ? data + " Z" : data;
  }

  Element text(std::string_view kind, const Label& label) const {
    const Point baseline = label.box.centre() + Point{0, 0.35 * font_size} - origin_;
    return Element("text").set("class", kind).set("x", baseline.x).set("y", baseline.y);
  }

  // In preorder, so that each covers its parent.
  std::string regions() const {
    std::string out;
    for (Cluster c = 1; c < count_of(figure_.outlines); ++c) {
      if (figure_.outlines[c].knots.empty() || !scene_.shows_cluster(c)) continue;
      out += Element("path")
                 .set("class", "region")
                 .set("data-cluster", instance_.cluster_names[c])
                 .set("fill", colours_[c].tint)
                 .set("stroke", colours_[c].ink)
                 .set("d", path(figure_.outlines[c]))
                 .with_title(scene_.text_of_cluster(c));
    }
    return out;
  }

  std::string halos() const {
    std::string out;
    for (const Cluster c : scene_.scattered) {
      const auto holds = [&](Vertex v) { return tree_.contains(c, instance_.home[v]); };
      std::string data;
      for (Vertex v = 0; v < instance_.vertex_count(); ++v) {
        if (holds(v)) data.append("M").append(pair(figure_.vertices[v])).append(" h0.01 ");
      }
      for (Edge e = 0; e < instance_.edge_count(); ++e) {
        if (holds(instance_.tail(2 * e)) && holds(instance_.head(2 * e))) {
          data += path(figure_.edges[e]) + " ";
        }
      }
      // A wide dark stroke under a narrower light one leaves a rim round their union.
      const double width = 2 * halo_radius * std::pow(0.8, tree_.depth(c) - 1);
      const auto stroke = [&](std::string_view colour, double stroke_width) {
        return Element("path")
            .set("stroke", colour)
            .set("stroke-width", stroke_width)
            .set("d", data);
      };
      out += layer("halo")
                 .set("data-cluster", instance_.cluster_names[c])
                 .around(stroke(colours_[c].ink, width + 2.6).empty() +
                         stroke(colours_[c].tint, width).with_title(scene_.text_of_cluster(c)));
    }
    return out;
  }

  std::string edges() const {
    std::array<std::string, styles.size()> by_role;
    for (Edge e = 0; e < instance_.edge_count(); ++e) {
      if (!scene_.shows_edge(e)) continue;
      const Vertex u = instance_.tail(2 * e);
      const Vertex v = instance_.head(2 * e);
      const Role role = scene_.edge_roles[e];
      Element edge("path");
      edge.set("class", "edge" + std::string(style_of(role).name))
          .set("data-u", instance_.vertex_names[u])
          .set("data-v", instance_.vertex_names[v])
          .set("stroke", style_of(role).line)
          .set("stroke-width", style_of(role).width);
      if (role == Role::saturating) edge.set("stroke-dasharray", "4 5");
      by_role.at(static_cast<std::size_t>(role)) += edge.set("d", path(figure_.edges[e])).empty();
    }
    std::string out;
    for (const std::string& part : by_role) out += part;
    return out;
  }

  std::string arrows() const {
    std::string out;
    for (Dart d = 0; d < instance_.dart_count(); ++d) {
      const Look look = instance_.looks.edge(edge_of(d));
      if (!(d % 2 == 0 ? look.has_tail_arrow : look.has_head_arrow) ||
          !scene_.shows_edge(edge_of(d)))
        continue;
      std::vector<Point> line = figure_.edges[edge_of(d)].points();
      if (d % 2 == 1) std::ranges::reverse(line);
      const Vertex v = instance_.tail(d);
      const auto [tip, left, right] =
          arrowhead(line, scene_.shows_vertex(v) ? lettering_.radii[v] : 0);
      out += Element("path")
                 .set("class", "arrow")
                 .set("fill", style_of(scene_.edge_roles[edge_of(d)]).line)
                 .set("d", "M" + pair(tip) + " L" + pair(left) + " L" + pair(right) + " Z")
                 .empty();
    }
    return out;
  }

  std::string crossings() const {
    std::string out;
    for (const Point p : scene_.crossings) {
      out += circle("crossing", p, 7).set("stroke-width", 1.5).empty();
    }
    return out;
  }

  std::string vertices() const {
    std::string out;
    for (Vertex v = 0; v < instance_.vertex_count(); ++v) {
      if (!scene_.shows_vertex(v)) continue;
      const Style& style = style_of(scene_.vertex_roles[v]);
      const bool stand_in = instance_.is_stand_in(v);
      const std::string kind = "vertex" + std::string(style.name) + (stand_in ? " stand-in" : "");
      out += circle(kind, figure_.vertices[v], lettering_.radii[v])
                 .set("data-vertex", instance_.vertex_names[v])
                 .set("fill", lettering_.inside || stand_in ? "#fff" : style.ink)
                 .set("stroke", style.ink)
                 .set("stroke-width", lettering_.inside ? style.width : 1)
                 .with_title(scene_.text_of_vertex(v));
    }
    return out;
  }

  std::string vertex_labels() const {
    std::string out;
    for (Vertex v = 0; v < instance_.vertex_count(); ++v) {
      const Label& label = lettering_.vertices[v];
      if (label.text.empty()) continue;
      if (!lettering_.inside) {
        // Lines fade where they pass behind the text.
        const Cluster home = instance_.home[v];
        const bool tinted = home < count_of(figure_.outlines) &&
                            !figure_.outlines[home].knots.empty() && scene_.shows_cluster(home);
        out += plate(label)
                   .set("fill", tinted ? colours_[home].tint : "#fff")
                   .set("opacity", 0.75)
                   .empty();
      }
      out += text("vertex-label", label)
                 .set("fill", style_of(scene_.vertex_roles[v]).ink)
                 .with_text(label.text);
    }
    return out;
  }

  std::string cluster_labels() const {
    std::string out;
    for (Cluster c = 1; c < instance_.cluster_count(); ++c) {
      const Label& label = lettering_.clusters[c];
      if (label.text.empty()) continue;
      out += plate(label).set("fill", colours_[c].ink).empty();
      out += text("cluster-label", label).set("fill", "#fff").with_text(label.text);
    }
    return out;
  }

  std::string edge_labels() const {
    std::string out;
    for (Edge e = 0; e < count_of(lettering_.edges); ++e) {
      const Label& label = lettering_.edges[e];
      if (!label.text.empty())
        out += text("edge-label", label)
                   .set("fill", style_of(scene_.edge_roles[e]).line)
                   .set("font-style", "italic")
                   .with_text(label.text);
    }
    return out;
  }

  Element plate(const Label& label) const {
    const Point corner = label.box.low - origin_;
    const Point size = label.box.size();
    return Element("rect")
        .set("class", "plate")
        .set("x", corner.x)
        .set("y", corner.y)
        .set("width", size.x)
        .set("height", size.y)
        .set("rx", size.y / 2);
  }

  std::string caption() const {
    if (caption_.empty()) return "";
    const auto line = [&](Index i) {
      return Element("text")
          .set("x", page_margin)
          .set("y", caption_top_ + line_height * i + font_size);
    };
    std::string out = line(0).set("font-weight", "bold").with_text(scene_.title);
    for (Index i = 0; i < count_of(caption_); ++i) out += line(i + 1).with_text(caption_[i]);
    return out;
  }

  const Scene& scene_;
  const Instance& instance_;
  const Figure& figure_;
  ClusterTree tree_;
  Lettering lettering_;
  std::vector<Colour> colours_;
  int decimals_;
  Point origin_;
  Point page_;
  double caption_top_ = 0;
  std::vector<std::string> caption_;
};

}  // namespace

std::string to_svg(Scene scene, Budget& budget) {
  scale_to_pixels(scene);
  end_edges_on_outlines(scene, budget);
  return Writer(scene, budget).write();
}

}  // namespace cplanar::drawing
