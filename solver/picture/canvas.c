#include "picture/canvas.h"

#include <math.h>

enum { LEFT = 84, TOP = 44, RIGHT = 36, BELOW = 62, LEGEND_STEP = 21, LONGEST_LABEL = 62 };

void dpl_canvas_init(dpl_canvas *canvas, const dpl_window *window) {
    *canvas = (dpl_canvas){.window = *window};
    dpl_text_init(&canvas->drawing);
    dpl_text_init(&canvas->legend);
}

void dpl_canvas_clear(dpl_canvas *canvas) {
    dpl_text_clear(&canvas->drawing);
    dpl_text_clear(&canvas->legend);
}

double dpl_pixel(const dpl_canvas *canvas, int axis, double coordinate) {
    const dpl_window *window = &canvas->window;
    double share = (coordinate - window->low[axis]) / (window->high[axis] - window->low[axis]);
    share = fmax(-1, fmin(2, share));
    return DPL_PLOT_SIDE * (axis == 0 ? share : 1 - share);
}

/* The palette of Okabe and Ito. */
const char *dpl_colour(size_t index) {
    static const char *const colours[] = {"#0072b2", "#d55e00", "#009e73",
                                          "#cc79a7", "#e69f00", "#56b4e9"};
    return colours[index % DPL_LENGTH(colours)];
}

void dpl_canvas_dot(dpl_canvas *canvas, double x, double y, const char *style) {
    dpl_text_format(&canvas->drawing, "<circle cx=\"%.1f\" cy=\"%.1f\" %s/>\n",
                    dpl_pixel(canvas, 0, x), dpl_pixel(canvas, 1, y), style);
}

/* Shortens the label, escapes it, and sets "2*x^3" as "2·x³". */
static void append_label(dpl_text *svg, const char *label) {
    static const char *const raised[] = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
    bool exponent = false;
    for (size_t width = 0; *label; label++) {
        bool starts_character = ((unsigned char)*label & 0xc0) != 0x80;
        if (starts_character && width >= LONGEST_LABEL)
            break;
        width += starts_character && *label != '^';
        exponent = *label == '^' || (exponent && *label >= '0' && *label <= '9');
        if (exponent)
            dpl_text_append(svg, *label == '^' ? "" : raised[*label - '0']);
        else if (strchr("<>&\"", *label))
            dpl_text_format(svg, "&#%d;", *label);
        else if ((unsigned char)*label >= ' ')
            dpl_text_append(svg, *label == '*' ? "·" : (char[]){*label, '\0'});
    }
    dpl_text_append(svg, *label ? "…" : "");
}

static void append_text(dpl_text *svg, double x, double y, const char *style, const char *label) {
    dpl_text_format(svg, "<text x=\"%.1f\" y=\"%.1f\" %s>", x, y, style);
    append_label(svg, label);
    dpl_text_append(svg, "</text>\n");
}

void dpl_canvas_legend(dpl_canvas *canvas, dpl_key key, const char *style, const char *label) {
    dpl_text *svg = &canvas->legend;
    size_t y = DPL_PLOT_SIDE + BELOW + LEGEND_STEP * canvas->legend_count++;
    if (key == DPL_KEY_DOT)
        dpl_text_format(svg, "<circle cx=\"12\" cy=\"%zu\" %s/>\n", y, style);
    else if (key == DPL_KEY_LINE)
        dpl_text_format(svg, "<path d=\"M0 %zuh24\" %s/>\n", y, style);
    else
        dpl_text_format(svg, "<path d=\"M0 %zuh24v14h-24z\" %s/>\n", y - 7, style);
    append_text(svg, 34, (double)y + 4.5, "text-anchor=\"start\"", label);
}

/* The least of 1, 2 or 5 times a power of ten that cuts `span` into at most `most` steps. */
static double tick_step(double span, double most) {
    double least = span / most, power = pow(10, floor(log10(least)));
    return power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
}

static void append_ticks(dpl_text *svg, const dpl_canvas *canvas, int axis, bool lattice) {
    double low = canvas->window.low[axis], high = canvas->window.high[axis];
    double size = fmax(fabs(low), fabs(high));
    bool long_labels = size > 100 * (high - low) || size > 1e4 || size < 1e-2;
    double step =
        lattice ? fmax(1, tick_step(high - low, 16)) : tick_step(high - low, long_labels ? 5 : 10);
    int digits = DPL_MAX(6, (int)ceil(log10(size / step)) + 1);
    double first = ceil(low / step);
    for (int i = 0; i <= 16 && (first + i) * step <= high; i++) {
        double value = (first + i) * step + 0.0, at = dpl_pixel(canvas, axis, value);
        char label[40];
        (void)snprintf(label, sizeof label, "%.*g", digits, value);
        dpl_text_format(svg, "<path d=\"M%.1f %.1f%c%d\" stroke=\"%s\"/>\n", axis ? 0 : at,
                        axis ? at : 0, axis ? 'h' : 'v', DPL_PLOT_SIDE,
                        value == 0 && !lattice ? "#999" : "#e8e8e8");
        if (axis == 0)
            append_text(svg, at, DPL_PLOT_SIDE + 18, "font-size=\"12\"", label);
        else
            append_text(svg, -7, at + 4, "font-size=\"12\" text-anchor=\"end\"", label);
    }
}

void dpl_canvas_write(dpl_text *svg, const dpl_canvas *canvas, const char *title,
                      const char *const labels[2], bool lattice) {
    const int side = DPL_PLOT_SIDE, width = LEFT + side + RIGHT;
    size_t height = TOP + side + BELOW + LEGEND_STEP * canvas->legend_count;
    dpl_text_format(svg,
                    "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%zu\" "
                    "viewBox=\"0 0 %d %zu\" font-family=\"sans-serif\" font-size=\"13\" "
                    "text-anchor=\"middle\" fill=\"#222\">\n"
                    "<rect width=\"100%%\" height=\"100%%\" fill=\"#fff\"/>\n"
                    "<g transform=\"translate(%d %d)\">\n",
                    width, height, width, height, LEFT, TOP);
    append_text(svg, side / 2.0, -16, "font-size=\"15\"", title);
    append_ticks(svg, canvas, 0, lattice);
    append_ticks(svg, canvas, 1, lattice);
    append_text(svg, side / 2.0, side + 39, "font-size=\"14\"", labels[0]);
    append_text(svg, -side / 2.0, 20 - LEFT, "font-size=\"14\" transform=\"rotate(-90)\"",
                labels[1]);
    dpl_text_format(svg, "<svg width=\"%d\" height=\"%d\">\n%s</svg>\n", side, side,
                    canvas->drawing.chars);
    dpl_text_format(svg, "<rect width=\"%d\" height=\"%d\" fill=\"none\" stroke=\"#555\"/>\n", side,
                    side);
    dpl_text_format(svg, "%s</g>\n</svg>\n", canvas->legend.chars);
}
