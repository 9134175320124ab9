#include "widgets/controls/Theme.h"

#include "core/paint/Batches.h"

#include <QApplication>
#include <QFile>
#include <QProxyStyle>
#include <QSettings>

namespace pathsmith {

namespace {

ThemeColors lightColors()
{
    return {0xf4f5f7, 0xffffff, 0xe6e9ee, 0xd5d9e0, 0x1f242c, 0x626a78,
            0x2d5fd3, 0xdae3fb, 0xe7eaf0, 0x147a52, 0x985f00, 0xc5352b};
}

ThemeColors darkColors()
{
    return {0x23272e, 0x2d323b, 0x16181d, 0x3c424d, 0xe6e9ee, 0x9fa8b6,
            0x7ba2f7, 0x31426b, 0x323843, 0x55c795, 0xedb455, 0xf27f75};
}

QPalette paletteOf(const ThemeColors &colors)
{
    QPalette palette(colors.field, colors.window);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText,
                            QPalette::HighlightedText, QPalette::ToolTipText}) {
        palette.setColor(role, colors.text);
        palette.setColor(QPalette::Disabled, role,
                         mix(colors.muted.rgb(), colors.window.rgb(), 80));
    }
    palette.setColor(QPalette::Base, colors.field);
    palette.setColor(QPalette::ToolTipBase, colors.field);
    palette.setColor(QPalette::Highlight, colors.selected);
    palette.setColor(QPalette::Link, colors.accent);
    palette.setColor(QPalette::PlaceholderText, colors.muted);
    return palette;
}

QString styleSheetOf(const ThemeColors &colors)
{
    QFile file(QStringLiteral(":/style.qss"));
    QString sheet = file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
    const auto wash = [&](const QColor &color) {
        return QColor(mix(colors.window.rgb(), color.rgb(), 40));
    };
    const std::initializer_list<std::pair<const char *, QColor>> names = {
        {"@goodWash", wash(colors.good)},
        {"@warningWash", wash(colors.warning)},
        {"@badWash", wash(colors.bad)},
        {"@window", colors.window},
        {"@field", colors.field},
        {"@canvas", colors.canvas},
        {"@border", colors.border},
        {"@text", colors.text},
        {"@muted", colors.muted},
        {"@accent", colors.accent},
        {"@selected", colors.selected},
        {"@hovered", colors.hovered},
        {"@good", colors.good},
        {"@warning", colors.warning},
        {"@bad", colors.bad},
        {"@faint", QColor(mix(colors.muted.rgb(), colors.window.rgb(), 80))},
    };
    for (const auto &[name, color] : names)
        sheet.replace(QLatin1String(name), color.name());
    return sheet;
}

class Style : public QProxyStyle {
public:
    Style() : QProxyStyle(QStringLiteral("Fusion")) {}

    int styleHint(StyleHint hint, const QStyleOption *option, const QWidget *widget,
                  QStyleHintReturn *result) const override
    {
        switch (hint) {
        case SH_Slider_AbsoluteSetButtons:
            return Qt::LeftButton;
        case SH_ComboBox_Popup:
        case SH_ComboBox_AllowWheelScrolling:
        case SH_DialogButtonBox_ButtonsHaveIcons:
        case SH_EtchDisabledText:
        case SH_UnderlineShortcut:
            return 0;
        default:
            return QProxyStyle::styleHint(hint, option, widget, result);
        }
    }
};

} // namespace

template <> std::span<const Choice> choices<Theme>()
{
    static constexpr auto all = std::to_array<Choice>({
        {"system", "As the System", "Light or dark, as the desktop is."},
        {"light", "Light", "Dark text on light panels."},
        {"dark", "Dark", "Light text on dark panels."},
    });
    return all;
}

ThemeColors ThemeColors::of(const QPalette &palette)
{
    return palette.color(QPalette::Link) == darkColors().accent ? darkColors() : lightColors();
}

Theme savedTheme()
{
    return Theme(std::max<qsizetype>(
        0, keysOf<Theme>().indexOf(QSettings().value("view/theme").toString())));
}

void saveTheme(Theme theme)
{
    QSettings().setValue("view/theme", keyOf(theme));
    applyTheme(theme);
}

void applyTheme(Theme theme)
{
    // The first call is the last chance to see the desktop's own palette.
    static const bool systemIsDark = [] {
        const bool dark = QApplication::palette().color(QPalette::Window).lightness() < 128;
        QApplication::setStyle(new Style);
        QApplication::setFont(preferredFont());
        return dark;
    }();
    const ThemeColors colors = theme == Theme::Dark || (theme == Theme::System && systemIsDark)
                                   ? darkColors()
                                   : lightColors();
    const QString sheet = styleSheetOf(colors);
    if (qApp->styleSheet() == sheet)
        return;
    // Going straight from one sheet to another, Qt restyles each widget once for every ancestor.
    qApp->setStyleSheet({});
    QApplication::setPalette(paletteOf(colors));
    qApp->setStyleSheet(sheet);
}

} // namespace pathsmith
