#include "core/paint/Overlay.h"

#include "core/map/Mesh.h"
#include "core/paint/Colors.h"

namespace pathsmith {

namespace {

/// Spreads the shades `first` to `last` over the values that `selects`, and adds their ramp.
template <class Selects>
void shadeValues(Overlay &overlay, ColorScale ramp, int first, int last, const Selects &selects)
{
    bool any = false;
    for (const float value : overlay.values) {
        if (std::isfinite(value) && selects(value)) {
            ramp.low = std::min<double>(ramp.low, std::abs(value));
            ramp.high = std::max<double>(ramp.high, std::abs(value));
            any = true;
        }
    }
    if (!any)
        return;
    const double perValue =
        ramp.high > ramp.low * (1 + 1e-6) ? (last - first) / (ramp.high - ramp.low) : 0;
    overlay.shades.resize(overlay.values.size());
    for (std::size_t cell = 0; cell < overlay.values.size(); ++cell) {
        if (const float value = overlay.values[cell]; std::isfinite(value) && selects(value))
            overlay.shades[cell] =
                std::uint8_t(first + int((std::abs(value) - ramp.low) * perValue));
    }
    for (int shade = first; shade <= last; ++shade)
        overlay.palette[shade] = ramp.color(double(shade - first) / (last - first));
    overlay.ramps.push_back(std::move(ramp));
}

} // namespace

Overlay::Overlay(Field field) : Field(std::move(field))
{
    constexpr int firstOverestimate = 128;
    if (scale == Scale::Amount) {
        shadeValues(*this, {title, heatColor, noValue, 0}, 1, 255,
                    [](float /*value*/) { return true; });
    } else if (scale == Scale::Error) {
        shadeValues(*this, {tr("Too low by"), coolColor, 0, 0}, 1, firstOverestimate - 1,
                    [](float error) { return error <= 0; });
        shadeValues(*this, {tr("Too high (crossed) by"), warmColor, 0, 0}, firstOverestimate, 255,
                    [](float error) { return error > 0; });
    } else {
        // These values are not for reading, so only their shades are kept.
        for (const float value : std::exchange(values, {}))
            shades.push_back(std::isfinite(value) ? std::uint8_t(value) : 0);
        for (unsigned shade = 1; shade < palette.size(); ++shade)
            palette[shade] = scale == Scale::Alarm ? ink::trapped : categoryColor(shade - 1);
    }
}

} // namespace pathsmith
