# covers: task.cache cache.enabled cache.hash cache.compression
# run: t
package:
  name: p
  tasks:
  - {name: t, cache: {enabled: true, hash: ["'v1'"], compression: gzip}, run: probe}
