name: dvflow
