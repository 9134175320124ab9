#include "core/solution/NumberStyle.h"

#include "core/base/Text.h"

#include <numeric>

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
    const double rest = shownAs(*this, f) - shownAs(*this, g);
    const double weight = h > 0 ? (f - g) / h : 0;
    double shownH = shownAs(*this, h);
    if (std::abs(g + h - f) <= 1e-9 * f)
        shownH = roundedTo(rest, decimals);
    else if (f != h && weight > 1e-6
             && shownAs(*this, (shownAs(*this, g) + weight * shownH) / scaleOf(*this))
                    != shownAs(*this, f))
        shownH = roundedTo(rest / weight, decimals + 1 - int(timesTen));
    return {(*this)(g), plainDigits(shownH), (*this)(f)};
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

QStringList NumberStyle::parts(std::span<const double> costs) const
{
    const int places = decimalsOfTotal(*this, std::accumulate(costs.begin(), costs.end(), 0.0), 4);
    QStringList texts;
    double sum = 0;
    for (const double cost : costs) {
        const double before = roundedTo(sum * scaleOf(*this), places);
        sum += cost;
        texts << plainDigits(roundedTo(roundedTo(sum * scaleOf(*this), places) - before, places));
    }
    return texts;
}

QString NumberStyle::difference(double cost, double other) const
{
    const auto shown = [&](double value) {
        return roundedTo(value * scaleOf(*this), decimalsOfTotal(*this, value, 4));
    };
    return shown(cost) == shown(other) ? shortNumber((cost - other) * scaleOf(*this), 2)
                                       : shortNumber(shown(cost) - shown(other), 6);
}

} // namespace pathsmith
