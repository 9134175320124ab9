#include "core/solution/NumberStyle.h"

#include "core/base/Text.h"

namespace pathsmith {

namespace {

double roundedTo(double value, int decimals)
{
    const double scale = std::pow(10, decimals);
    // Sums of the same moves in another order must round the same way.
    return std::round(value * scale * (1 + 1e-12)) / scale;
}

QString plainDigits(double value)
{
    return shortNumber(value, 12);
}

double scaleOf(NumberStyle style)
{
    return style.timesTen ? 10 : 1;
}

double shownAs(NumberStyle style, double value)
{
    return roundedTo(value * scaleOf(style), std::max(0, style.decimals - int(style.timesTen)));
}

/// The decimals with which NumberStyle::total() writes a cost, once it is scaled.
int decimalsOfTotal(NumberStyle style, double cost, int digits)
{
    const int whole = cost > 0 ? int(std::floor(std::log10(cost * scaleOf(style)))) + 1 : 1;
    return std::clamp((style.timesTen && digits <= 5 ? 2 : digits) - whole, 0, 9);
}

} // namespace

NumberStyle NumberStyle::on(const Graph &graph) const
{
    return {
        timesTen,
        std::clamp(1 - int(std::lround(std::log10(graph.cheapest() * graph.shape().cellSize()))), 1,
                   9)};
}

QString NumberStyle::operator()(double value) const
{
    return plainDigits(shownAs(*this, value));
}

std::array<QString, 3> NumberStyle::terms(double g, double h, double f) const
{
    // Greedy search leaves g out of f, and Dijkstra h.
    const double weight = h > 0 && f != h ? (f - g) / h : 0;
    NumberStyle finer = *this;
    const auto addsUp = [&] {
        return shownAs(*this, (shownAs(finer, g) + weight * shownAs(finer, h)) / scaleOf(*this))
               == shownAs(*this, f);
    };
    while (weight > 1e-6 && finer.decimals < decimals + 2 && !addsUp())
        ++finer.decimals;
    return {finer(g), finer(h), (*this)(f)};
}

QString NumberStyle::move(double g, double length, double cost) const
{
    const double sum = shownAs(*this, g + length * cost);
    // The terms get more digits until what they give rounds to the sum.
    for (NumberStyle finer = *this;; ++finer.decimals) {
        for (const NumberStyle &ofG : {*this, finer}) {
            const double given = shownAs(ofG, g) + shownAs(finer, length) * cost;
            if (shownAs(*this, given / scaleOf(*this)) == sum || finer.decimals > decimals + 5)
                return QStringLiteral("%1 + %2%3 %4 %5")
                    .arg(ofG(g), finer(length),
                         cost == 1 ? QString() : QStringLiteral(" × ") + shortNumber(cost, 7),
                         std::abs(given - sum) <= 1e-9 * sum ? QStringLiteral("=")
                                                             : QStringLiteral("≈"),
                         plainDigits(sum));
        }
    }
}

QString NumberStyle::total(double cost, int digits) const
{
    return plainDigits(roundedTo(cost * scaleOf(*this), decimalsOfTotal(*this, cost, digits)));
}

} // namespace pathsmith
