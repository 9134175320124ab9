#pragma once

#include <QJsonDocument>
#include <QJsonObject>

namespace pathsmith {

struct Outcome {
    int status;
    QString output;
    QString errors;

    QJsonObject json() const { return QJsonDocument::fromJson(output.toUtf8()).object(); }
};

enum class Hardship : std::uint8_t {
    None,
    LittleMemory, ///< 1 GiB of address space.
    FullDisk,
    FullOutput,   ///< Standard output takes nothing.
    NoPrivileges, ///< Permissions hold even for root.
};

/// The exit status where this system cannot impose a hardship.
constexpr int hardshipUnavailable = 77;

/// Runs the real program, with no display.
Outcome program(const QStringList &arguments, Hardship hardship = Hardship::None);

} // namespace pathsmith
