#include "core/formats/mesh/GltfAccessor.h"

#include <QtEndian>

namespace pathsmith {

namespace {

/// Calls `visit` with a value of the C++ type that a component has.
template <class Visit> auto withComponentType(GltfComponent type, const Visit &visit)
{
    switch (type) {
    case GltfComponent::Int8: // NOLINT(bugprone-branch-clone): the types differ.
        return visit(qint8());
    case GltfComponent::UInt8:
        return visit(quint8());
    case GltfComponent::Int16:
        return visit(qint16());
    case GltfComponent::UInt16:
        return visit(quint16());
    case GltfComponent::UInt32:
        return visit(quint32());
    case GltfComponent::Float:
        return visit(float());
    }
    throw Error(tr("It has the wrong type."));
}

GltfComponent componentTypeOf(const QJsonObject &object, GltfAccessor::Content content)
{
    const auto type = GltfComponent(std::min<qint64>(gltfInteger(object, "componentType"), 0xffff));
    const bool isUnsigned =
        withComponentType(type, []<class Number>(Number) { return std::is_unsigned_v<Number>; });
    if (content == GltfAccessor::Content::Indices && !isUnsigned)
        throw Error(tr("It has the wrong type."));
    return type;
}

} // namespace

GltfAccessor::GltfAccessor(GltfFile &file, qint64 index, Content content)
{
    const QJsonObject accessor = file.item("accessors", index);
    withErrorContext(QStringLiteral("accessors[%1]").arg(index), [&] {
        const bool areIndices = content == Content::Indices;
        const int width = areIndices ? 1 : (content == Content::Vectors ? 3 : 4);
        const GltfComponent type = componentTypeOf(accessor, content);
        if (accessor[u"type"].toString()
            != (areIndices ? QStringLiteral("SCALAR") : QStringLiteral("VEC%1").arg(width)))
            throw Error(tr("It has the wrong type."));
        m_count = gltfInteger(accessor, "count");
        m_isNormalised = !areIndices && accessor[u"normalized"].toBool();
        const bool isSparse = accessor.contains(u"sparse");
        if (accessor.contains(u"bufferView") || !isSparse)
            m_dense = elementsAt(file, accessor, type, width, m_count);
        if (isSparse)
            withErrorContext(QStringLiteral("sparse"), [&] {
                readSparse(file, accessor[u"sparse"].toObject(), type, width);
            });
    });
}

double GltfAccessor::at(qint64 element, int component) const
{
    if (const auto found = std::ranges::lower_bound(m_replaced, element);
        found != m_replaced.end() && *found == element)
        return m_replacements.at(found - m_replaced.begin(), component, m_isNormalised);
    return m_dense.data ? m_dense.at(element, component, m_isNormalised) : 0;
}

double GltfAccessor::Elements::at(qint64 element, int component, bool isNormalised) const
{
    return withComponentType(type, [&]<class Number>(Number) {
        const double value =
            qFromLittleEndian<Number>(data + element * stride + component * sizeof(Number));
        return isNormalised && std::is_integral_v<Number>
                   ? std::max(value / std::numeric_limits<Number>::max(), -1.0)
                   : value;
    });
}

GltfAccessor::Elements GltfAccessor::elementsAt(GltfFile &file, const QJsonObject &place,
                                                GltfComponent type, int width, qint64 count)
{
    constexpr qint64 longestStride = 252;
    const QJsonObject view = file.item("bufferViews", gltfInteger(place, "bufferView"));
    const QByteArrayView bytes = file.bytesOf(view);
    const qint64 size =
        width * withComponentType(type, [](auto number) { return qint64(sizeof(number)); });
    // Some exporters write a stride of 0 for elements that are packed.
    const qint64 given = gltfInteger(view, "byteStride", 0);
    const qint64 stride = given == 0 ? size : given;
    if (stride < size || stride > longestStride)
        throw Error(tr("A stride of %1 bytes does not suit elements of %2.").arg(stride).arg(size));
    const qint64 offset = gltfInteger(place, "byteOffset", 0);
    if (count == 0 || offset + (count - 1) * stride + size > bytes.size())
        throw Error(tr("It is empty, or runs past the end of its buffer."));
    return {bytes.data() + offset, stride, type};
}

void GltfAccessor::readSparse(GltfFile &file, const QJsonObject &sparse, GltfComponent type,
                              int width)
{
    const qint64 count = gltfInteger(sparse, "count");
    const QJsonObject place = sparse[u"indices"].toObject();
    const Elements indices =
        elementsAt(file, place, componentTypeOf(place, Content::Indices), 1, count);
    m_replacements = elementsAt(file, sparse[u"values"].toObject(), type, width, count);
    for (qint64 entry = 0; entry < count; ++entry) {
        const auto element = qint64(indices.at(entry, 0));
        if (element >= m_count || (entry > 0 && element <= m_replaced.back()))
            throw Error(tr("Its indices must rise, and stay below the accessor's count."));
        m_replaced.push_back(element);
    }
}

} // namespace pathsmith
