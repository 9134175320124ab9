#include "widgets/controls/Icons.h"

#include <QApplication>
#include <QFile>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>
#include <QPixmapCache>
#include <QSvgRenderer>

namespace pathsmith {

namespace {

class IconEngine : public QIconEngine {
public:
    IconEngine(QString name, const QColor &color) : m_name(std::move(name)), m_color(color) {}

    QIconEngine *clone() const override { return new IconEngine(m_name, m_color); }

    void paint(QPainter *painter, const QRect &rect, QIcon::Mode mode, QIcon::State state) override
    {
        painter->drawPixmap(
            rect, pixmap(rect.size() * painter->device()->devicePixelRatioF(), mode, state));
    }

    QPixmap pixmap(const QSize &size, QIcon::Mode mode, QIcon::State state) override
    {
        const QPalette palette = QApplication::palette();
        QColor color = palette.color(
            mode == QIcon::Disabled ? QPalette::Disabled : QPalette::Active, QPalette::Text);
        if (mode != QIcon::Disabled && state == QIcon::On)
            color = palette.color(QPalette::Link);
        const QString colorName = (m_color.isValid() ? m_color : color).name();
        const QString key = m_name + colorName + QString::number(size.width());
        QPixmap pixmap;
        QFile file(QStringLiteral(":/icons/%1.svg").arg(m_name));
        if (QPixmapCache::find(key, &pixmap) || size.isEmpty() || !file.open(QIODevice::ReadOnly))
            return pixmap;
        pixmap = QPixmap(size);
        pixmap.fill(Qt::transparent);
        QPainter painter(&pixmap);
        QSvgRenderer(file.readAll().replace("currentColor", colorName.toLatin1())).render(&painter);
        painter.end();
        QPixmapCache::insert(key, pixmap);
        return pixmap;
    }

private:
    QString m_name;
    QColor m_color;
};

} // namespace

QIcon themedIcon(const QString &name, const QColor &color)
{
    return QIcon(new IconEngine(name, color));
}

} // namespace pathsmith
