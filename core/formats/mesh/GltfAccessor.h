#pragma once

#include "core/formats/mesh/GltfFile.h"

namespace pathsmith {

/// The numbers of a glTF accessor, checked against the bounds of their buffers.
class GltfAccessor {
public:
    enum class Content : std::uint8_t { Vectors, Rotations, Indices };

    /// The file must outlive the accessor.
    GltfAccessor(GltfFile &file, qint64 index, Content content);

    qint64 count() const { return m_count; }
    /// One component of an element. A vector has three, a rotation four, and an index has one.
    double at(qint64 element, int component = 0) const;

private:
    /// Evenly spaced elements in a buffer.
    struct Elements {
        const char *data = nullptr;
        qint64 stride = 0;
        GltfComponent type = GltfComponent::Float;

        double at(qint64 element, int component, bool isNormalised = false) const;
    };

    /// `place` is the object that has their "bufferView" and "byteOffset".
    static Elements elementsAt(GltfFile &file, const QJsonObject &place, GltfComponent type,
                               int width, qint64 count);
    void readSparse(GltfFile &file, const QJsonObject &sparse, GltfComponent type, int width);

    qint64 m_count = 0;
    bool m_isNormalised = false;
    Elements m_dense;               ///< Without data, every element is 0 unless it is replaced.
    std::vector<qint64> m_replaced; ///< The elements that a sparse accessor replaces, in order.
    Elements m_replacements;
};

} // namespace pathsmith
