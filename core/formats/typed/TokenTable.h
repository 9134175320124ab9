#pragma once

#include "core/formats/Format.h"

namespace pathsmith {

/// A typed grid cut into cells, before any of them is given a meaning.
struct TokenTable {
    struct Token {
        QString text;
        qint64 count = 0;
        int line = 0; ///< Where it first stands, from 1.
        int column = 0;
    };

    std::vector<Token> tokens;        ///< Each different spelling once.
    std::vector<std::uint16_t> cells; ///< Indices of tokens, row by row.
    QSize size;
    char separator = 0; ///< 0 where each character is a cell.
    QStringList notes;
};

/// Finds the separator, and leaves out a title, a spreadsheet's numbering and stray empty cells.
TokenTable splitGrid(const InputFile &source);

} // namespace pathsmith
