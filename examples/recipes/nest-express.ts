import type { Server } from "node:http";
import type { Requests } from "@coscope/http";
import type { ArgumentsHost, INestApplication } from "@nestjs/common";
import { BaseExceptionFilter } from "@nestjs/core";

export async function onNest(requests: Requests, app: INestApplication<Server>): Promise<Server> {
  class Cancellations extends BaseExceptionFilter {
    override catch(error: unknown, host: ArgumentsHost): void {
      const [request, response] = host.getArgs<object[]>();
      requests.expressErrors()(error, request, response, (failure) => super.catch(failure, host));
    }
  }
  app.use(requests.node((_request, _response, next: () => void) => next()));
  await app.useGlobalFilters(new Cancellations(app.getHttpAdapter())).init();
  requests.scope.defer(() => app.close());
  return app.getHttpServer();
}
