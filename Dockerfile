# The bundle holds every dependency, so there is nothing to install.
FROM node:24-alpine
WORKDIR /app
COPY dist/cli ./
ENV NODE_ENV=production HOST=0.0.0.0 PORT=3000
USER node
EXPOSE 3000
HEALTHCHECK CMD wget -q -O /dev/null "http://127.0.0.1:$PORT/healthz" || exit 1
CMD ["node", "index.js", "serve"]
