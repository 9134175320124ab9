#pragma once

#include "core/formats/Format.h"

#include <tiny_gltf.h>

namespace pathsmith {

/// The scenes, geometry and materials of a glTF or GLB file, with its buffers read.
tinygltf::Model loadGltf(const Source &source);

/// The numbers of an accessor, checked against the bounds of its buffer.
class GltfNumbers {
public:
    /// `width` is how many numbers each item must have.
    GltfNumbers(const tinygltf::Model &model, int accessor, int width);
    std::size_t count() const { return m_count; }
    double at(std::size_t item, int part = 0) const;

private:
    const unsigned char *m_data = nullptr;
    std::size_t m_count = 0;
    std::size_t m_stride = 0;
    int m_type = 0;
    bool m_isNormalised = false;
};

/// Throws an Error for an index that the list does not have.
template <class Item>
const Item &gltfItem(const std::vector<Item> &list, int index, const char *name)
{
    if (index < 0 || index >= std::ssize(list))
        throw Error(tr("There is no %1[%2].").arg(name).arg(index));
    return list[index];
}

} // namespace pathsmith
