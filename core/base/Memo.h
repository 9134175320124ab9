#pragma once

#include <QString>

#include <map>
#include <memory>
#include <mutex>

namespace pathsmith {

/// Remembers the value that was last made, and what it was made from. Threads may share it.
template <class Key, class Value> class Memo {
public:
    /// Calls `make()` unless the last value was made for an equal key.
    template <class Make> std::shared_ptr<const Value> get(const Key &key, const Make &make)
    {
        const std::lock_guard lock(m_mutex);
        if (!m_value || m_key != key) {
            std::shared_ptr<const Value> made = std::make_shared<const Value>(make());
            m_value.reset();
            m_key = key;
            m_value = std::move(made);
        }
        return m_value;
    }

private:
    std::mutex m_mutex;
    Key m_key;
    std::shared_ptr<const Value> m_value;
};

/// Values by name, each made once, whichever thread asks first.
template <class Value> class MemoTable {
public:
    template <class Make> std::shared_ptr<const Value> get(const QString &name, const Make &make)
    {
        std::unique_lock lock(m_mutex);
        Memo<bool, Value> &memo = m_memos[name];
        lock.unlock();
        return memo.get(true, make);
    }

private:
    std::mutex m_mutex;
    std::map<QString, Memo<bool, Value>> m_memos;
};

} // namespace pathsmith
